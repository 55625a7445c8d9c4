// Prints "line rule" for each problem in the [path, source] pairs of its argument. Jest cannot load the ESM config itself.
import { ESLint } from 'eslint';

const eslint = new ESLint();
for (const [filePath, source] of JSON.parse(process.argv[2])) {
  const [{ messages }] = await eslint.lintText(source, { filePath });
  for (const { line, ruleId } of messages) console.log(`${line} ${ruleId}`);
}
