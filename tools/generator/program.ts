/** The builds of the templates. Each holds only the definitions that some routine has asked for. */
import type { Target } from '../../src/core/declaration/targets';
import { Builds } from './dependence';
import { Evaluator } from './evaluate';
import { Module } from './module';
import type { Definition, Sources, Template } from './template';

/** The code of a value that the generator supplies, or undefined for any other. */
export type Supplier = (definition: Definition, target: Target) => Promise<string | undefined>;

export class Program {
  readonly builds: Builds;
  private readonly evaluators = new Map<Target, Evaluator>();
  private readonly files = new Map<string, { template: Template; module: Module; code: Map<Definition, string> }>();
  private readonly pending: [Definition, path: string][] = [];

  constructor(readonly sources: Sources) {
    this.builds = new Builds(sources);
  }

  evaluator(target: Target): Evaluator {
    if (!this.evaluators.has(target)) {
      this.evaluators.set(target, new Evaluator(this.sources, target, (other) => this.evaluator(other)));
    }
    return this.evaluators.get(target)!;
  }

  /** Returns the path of the file that will have it. */
  demand(definition: Definition, build: Target): string {
    const { template } = definition;
    const path = `${build}/${template.path}`;
    if (!this.files.has(path))
      this.files.set(path, { template, module: new Module(this, path, build), code: new Map() });
    const { code } = this.files.get(path)!;
    if (!code.has(definition)) this.pending.push([definition, path]);
    code.set(definition, code.get(definition) ?? '');
    return path;
  }

  /** The text of each file by its path, with all that has been demanded and all that this needs. */
  async finish(supply: Supplier): Promise<Map<string, string>> {
    for (const [definition, path] of this.pending) {
      const { module, code } = this.files.get(path)!;
      const supplied = await supply(definition, module.target);
      code.set(definition, supplied ? `export const ${definition.name} = ${supplied};` : module.define(definition));
    }
    const texts = [...this.files].map(([path, { template, module, code }]): [string, string] => {
      const inOrder = [...template.definitions.values()].flatMap((definition) => code.get(definition) ?? []);
      return [path, module.withImports(inOrder.join('\n\n'))];
    });
    return new Map(texts);
  }
}
