/** Which inputs of netlib's testers judge which routines. Each row gives one suite per precision. */
import { type Input, large, largeSvd, linearPaths as paths, mixed, realOnly, stock } from './inputs';
import type { Caller } from './job';

export interface Row {
  name: string;
  input: Input;
  /** Names less the precision's letter, with `or` for `un` too. Left out, those of the group that the tester calls. */
  routines?: string;
  callers?: Caller[];
  /** Less the precision's letter, where the input does not tell. */
  tester?: string;
}

function plain(name: string, input: Input, routines?: string): Row {
  return { name, input, routines };
}

/** Reaches routines through their callers in the reference, so none may be reached only through another of its row. */
function inner(name: string, input: Input, routines: string): Row {
  return { name, input, routines, callers: ['tester', 'reference'] };
}

/** The same for routines with which the testers judge, so that their own calls stay with the reference. */
function within(name: string, input: Input, routines: string): Row {
  return { name, input, routines, callers: ['reference'] };
}

const largeRows = (group: string): Row[] => large(group).map((input, i) => plain(`large${i + 1}`, input));
const [gsv, svd, qr] = [stock('gsv.in'), stock('svd.in'), paths('QR RQ LQ QP')];

/** Rows that name their routines, of any group. Each routine must be called. */
// prettier-ignore
export const NAMED: Row[] = [
  plain('qr', qr, 'geqrf geqp3 gelqf gerqf orgqr orglq orgrq ormqr ormlq ormrq'),
  inner('qr-inner', qr, 'geqr2 gerq2 org2r orm2r ormr2'),
  within('qr-aux', paths('QR RQ LQ QL'), 'larfg larf larft larfb lacgv'),
  plain('gsv', gsv, 'ggsvd3'),
  inner('gsv-inner', gsv, 'ggsvp3 tgsja'),
  within('gsv-aux', gsv, 'lags2 lapll lapmt lacpy laset lange crot zrot'),
  within('gsv-scalar', gsv, 'lartg lasv2 las2 lapy2 lamch'),
  { name: 'blas1', tester: 'xblat1', input: () => '' },
  { name: 'blas2', tester: 'xblat2', input: stock('?blat2.in') },
  { name: 'blas3', tester: 'xblat3', input: stock('?blat3.in') },
  within('lu-aux', paths('GE'), 'laswp'),
  plain('svd', svd, 'gesvd gesdd gesvdx gesvj gejsv gesvdq gebrd bdsqr orgbr bdsdc bdsvdx'),
  plain('svd-large', largeSvd, 'gesvd gesdd gesvdx gesvj gejsv gesvdq'),
  inner('svd-inner', largeSvd, 'gsvj0 gsvj1 ormbr'),
  inner('gesvj-inner', largeSvd, 'gesvj'),
  within('svd-aux', svd, 'lasr lascl lasrt'),
];

/** By the groups of signatures.txt. A group's rows together must call each of its routines that is not in untested.txt. */
// prettier-ignore
export const GROUPS: Record<string, Row[]> = {
  linear: [
    plain('general', paths('GE GB GT EQ')),
    plain('definite', paths('PO PS PP PB PT')),
    plain('indefinite', paths('SY SP HE HP')),
    plain('triangular', paths('TR TP TB')),
    plain('mixed', mixed),
    inner('inner', paths('GE GB PO PS PB SY HE TR', 13), 'getrf2 gbtf2 potrf2 potf2 pstf2 pbtf2 sytf2 hetf2 trti2 lauum sytri2x hetri2x sytri hetri syconv'),
    inner('inner2', paths('PO SY HE', 13), 'lauu2 syswapr heswapr'),
    ...largeRows('linear'),
  ],
  leastsquares: [
    plain('factor', paths('QR RQ LQ QL TZ')),
    plain('drivers', paths('LS')),
    plain('blocks', paths('QT QX XQ TQ TS HH')),
    plain('glm', stock('glm.in')),
    plain('gqr', stock('gqr.in')),
    plain('lse', stock('lse.in')),
    inner('inner', paths('QR RQ LQ QL TZ QT QX XQ TQ TS HH', 13), 'geqr2p gelq2 orgl2 orml2 orgr2 geql2 org2l orm2l ormr3 geqrt3 gelqt3 tpqrt2 tplqt2 tprfb orgtsqr_row'),
    inner('inner2', paths('TS'), 'lamtsqr laswlq lamswlq'),
    ...largeRows('leastsquares'),
  ],
  symmetric: [
    plain('sep', stock('sep.in')),
    plain('sb', stock('?sb.in')),
    plain('sg', stock('?sg.in')),
    inner('inner', stock('?sg.in'), 'sygst hegst spgst hpgst sbgst hbgst pbstf sytd2 hetd2 ormtr opmtr upmtr'),
    inner('inner2', stock('?sg.in'), 'sygs2 hegs2'),
    ...largeRows('symmetric'),
  ],
  nonsymmetric: [
    plain('nep', stock('nep.in')),
    plain('ed', stock('?ed.in')),
    plain('ec', stock('?ec.in')),
    plain('bal', stock('?bal.in')),
    plain('bak', stock('?bak.in')),
    inner('inner', stock('nep.in'), 'gehd2 lahqr'),
    inner('inner2', stock('?ed.in'), 'trevc3'),
    ...largeRows('nonsymmetric'),
  ],
  generalized: [
    plain('gg', stock('?gg.in')),
    plain('gd', stock('?gd.in')),
    plain('ec', realOnly(stock('?ec.in'))),
    plain('gbal', stock('?gbal.in')),
    plain('gbak', stock('?gbak.in')),
    plain('csd', stock('csd.in')),
    plain('bb', stock('?bb.in')),
    inner('inner', stock('?gd.in'), 'tgsen tgsna gghd3 gghrd'),
    inner('inner2', stock('?gd.in'), 'tgsyl tgexc'),
    inner('inner3', stock('csd.in'), 'orbdb orbdb1 orbdb2 orbdb3 orbdb4 bbcsd'),
    inner('inner4', stock('csd.in'), 'orbdb5'),
    inner('inner5', stock('csd.in'), 'orbdb6'),
    ...largeRows('generalized'),
  ],
  variants: [
    plain('pivoting', paths('SR SK SA S2 HR HK HA H2')),
    plain('rfp', stock('?test_rfp.in')),
    plain('se2', stock('se2.in')),
    plain('sb', stock('?sb.in')),
    plain('sg', stock('?sg.in')),
    inner('inner', paths('SR SK HR HK', 13), 'sytf2_rook hetf2_rook sytf2_rk hetf2_rk sytri_3x hetri_3x'),
    inner('inner2', stock('se2.in'), 'sytrd_sy2sb hetrd_he2hb'),
    inner('inner3', stock('?test_rfp.in'), 'tftri'),
    ...largeRows('variants'),
  ],
  auxiliary: [
    plain('linear', paths('GE GB GT PP PB PT SY SP HE HP TR TP TB QP', 13)),
    plain('sb', stock('?sb.in')),
    inner('inner', paths('GE SY SP TZ LS QR', 13), 'lacn2 rscl csrscl zdrscl laic1 latrz larzb larzt larfgp labrd lamrg symv syr spr ilaslr iladlr ilaclr ilazlr ilaslc iladlc ilaclc ilazlc'),
    inner('inner2', paths('GE TZ', 13), 'laruv larz icmax1 izmax1 scsum1 dzsum1'),
    inner('inner3', stock('sep.in'), 'latrd lae2 laev2 laebz lagtf lagts lasq1 lar2v largv lanst lansb lanhb lacrm'),
    inner('inner4', stock('nep.in'), 'lahr2 ladiv lanhs'),
    inner('inner5', stock('?gd.in'), 'lag2 lagv2 getc2 gesc2'),
    inner('inner6', stock('csd.in'), 'lapmr lartgp lartgs'),
    inner('inner7', stock('?sb.in'), 'larfx larfy lartv'),
    inner('inner8', svd, 'lacp2 larcm lacrm lamrg'),
    inner('mixed', mixed, 'slag2d dlag2s dlat2s clag2z zlag2c zlat2c'),
    ...largeRows('auxiliary'),
  ],
};
