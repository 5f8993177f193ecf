/** How much of the precision the code of each file depends on, and so in which builds it exists. */
import ts from 'typescript';
import { type Target, complexOf, realOf, singleOf } from '../../src/core/declaration/targets';
import { type Definition, type Sources, type Template, fail, forEachReference } from './template';

/** A file is built once, for s and d (which c and z then share), or four times. */
enum Dependence {
  None,
  RealPrecision,
  ScalarType,
}

export interface Cast {
  operand: ts.Identifier;
  /** The build that it names, from within another. */
  targetFrom(target: Target): Target;
}

const CASTS = { real: realOf, complex: complexOf, single: singleOf };

/** What a node says if it is `real(f)`, `complex(f)` or `single(f)`. */
export function asCast(sources: Sources, node: ts.Node): Cast | undefined {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const callee = sources.resolve(node.expression);
  if (callee?.template.path !== 'core/precision' || !Object.hasOwn(CASTS, callee.name)) return undefined;
  const [operand] = node.arguments;
  if (node.arguments.length !== 1 || !ts.isIdentifier(operand) || !sources.resolve(operand)) {
    fail(node, `${callee.name} takes the name of a top-level function or value`);
  }
  return { operand, targetFrom: CASTS[callee.name as keyof typeof CASTS] };
}

function ownDependence({ path }: Template): Dependence {
  if (path === 'core/scalar' || path.endsWith('.wasm')) return Dependence.ScalarType;
  return path === 'core/precision' ? Dependence.RealPrecision : Dependence.None;
}

export class Builds {
  private readonly dependences = new Map<Template, Dependence>();

  constructor(sources: Sources) {
    const edges: { template: Template; from: Template; most: Dependence }[] = [];
    for (const template of sources.templates.values()) {
      this.dependences.set(template, ownDependence(template));
      for (const { node } of template.definitions.values()) {
        const uses: typeof edges = [];
        forEachReference(node, (reference) => {
          const from = sources.resolve(reference)?.template;
          const cast = from && asCast(sources, reference.parent);
          const most = cast && cast.targetFrom !== singleOf ? Dependence.RealPrecision : Dependence.ScalarType;
          if (from) uses.push({ template, from, most });
        });
        // A fragment is no code of its file.
        if (!uses.some(({ from }) => from.path === 'core/routine')) edges.push(...uses);
      }
    }
    for (let changed = true; changed;) {
      changed = false;
      for (const { template, from, most } of edges) {
        const inherited = Math.min(this.dependences.get(from)!, most);
        if (inherited <= this.dependences.get(template)!) continue;
        this.dependences.set(template, inherited);
        changed = true;
      }
    }
  }

  /** The build of a definition that code for `target` gets, which `user` is. */
  of({ template, name }: Definition, target: Target, user: ts.Node): Target {
    const dependence = this.dependences.get(template);
    if (dependence === Dependence.None) return 'any';
    if (target === 'any') fail(user, `${name} depends on the precision, and this routine has none`);
    return dependence === Dependence.RealPrecision ? realOf(target) : target;
  }
}
