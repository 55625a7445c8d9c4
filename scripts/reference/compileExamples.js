import ts from 'typescript';
import { compilerOptions, ROOT } from './readApi.js';

/** TypeScript's errors in the stories' code, each compiled as a file of an app that has no unused names. */
export function compileExamples(stories) {
  const options = { ...compilerOptions(), noUnusedLocals: true, verbatimModuleSyntax: true };
  const files = new Map(stories.map(({ component, name, code }) => [`${ROOT}/${component}.${name}.tsx`, code]));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return ts.formatDiagnostics(errors, host);
}
