/** Fails a whole run if a routine is judged neither by one of its tests nor, as their own checks ensure, by netlib's suites. */
import { listCoverage } from '../../tools/conformance/suites';

export default class AllJudged {
  onInit(vitest) {
    this.vitest = vitest;
  }

  async onTestRunEnd(files) {
    const { config, logger } = this.vitest;
    if (config.testNamePattern || files.length < (await this.vitest.globTestSpecifications()).length) return;
    const names = (await import('./signatures')).signatures.map(({ name }) => name);
    const passed = files.flatMap((file) => [...file.children.allTests('passed')]);
    const judged = new Set([
      ...passed.flatMap((test) => test.meta().called ?? []),
      ...[...listCoverage(names).values()].flat(),
    ]);
    // xerbla has no result: the tests of the convention judge what it throws.
    const rest = names.filter((name) => name !== 'xerbla' && !judged.has(name));
    if (rest.length === 0) return;
    logger.error(`No test judges a result of: ${rest.join(' ')}`);
    process.exitCode = 1;
  }
}
