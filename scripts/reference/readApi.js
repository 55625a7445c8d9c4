// The public components, functions and types, read from the source by TypeScript's checker.
import { resolve } from 'node:path';
import ts from 'typescript';
import { findOnByDefault, splitDefault } from './defaults.js';
import { USUAL } from './usualProps.js';

export const ROOT = resolve(import.meta.dirname, '../..');

export const compilerOptions = () =>
  ts.parseJsonConfigFileContent(ts.readConfigFile(`${ROOT}/tsconfig.json`, ts.sys.readFile).config, ts.sys, ROOT)
    .options;

const ENTRIES = ['index.ts', 'charts/index.ts'].map((file) => `${ROOT}/src/${file}`);

const fileOf = (node) => node.getSourceFile().fileName;
const isOurs = (node) => fileOf(node).startsWith(`${ROOT}/src/`);

export function readApi() {
  const program = ts.createProgram(ENTRIES, compilerOptions());
  const checker = program.getTypeChecker();
  const isOnByDefault = findOnByDefault(program.getSourceFiles().filter(isOurs), checker);
  const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s*\n\s*/g, ' ');
  const show = (type) =>
    checker
      .typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation |
          ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
          ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      )
      .replaceAll(' | undefined', '')
      .replace(/^\((.*=>.*)\)$/, '$1')
      .replace(/<(any|unknown|string \| JSXElementConstructor<any>|, )+>/g, '');

  function fieldOf(symbol, component) {
    const declared = checker.getTypeOfSymbol(symbol);
    const members = declared.isUnion()
      ? declared.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
      : [declared];
    const choices =
      members.every((member) => member.isLiteral()) && members.length < 13 ? members.map(show) : undefined;
    const type = choices?.join(' | ') ?? show(declared);
    const own = symbol.declarations?.some(isOurs) ? docOf(symbol) : '';
    const { description, default: value } = splitDefault(symbol, own, type, component, isOnByDefault);
    const isRequired = !(symbol.flags & ts.SymbolFlags.Optional);
    return {
      name: symbol.name,
      type,
      choices,
      isRequired,
      default: value,
      description: description || (USUAL[symbol.name] ?? ''),
    };
  }

  /** The fields of a type, or of each member of a union, without the DOM's. */
  function fieldsOf(type, component) {
    const fields = new Map();
    for (const symbol of (type.isUnion() ? type.types : [type]).flatMap((member) => member.getProperties())) {
      if (symbol.declarations?.every((each) => /@types\/react|typescript\/lib/.test(fileOf(each)))) continue;
      const [field, earlier] = [fieldOf(symbol, component), fields.get(symbol.name)];
      const types = [...new Set([earlier?.type, field.type].filter(Boolean))].map((each) =>
        earlier && each.includes('=>') ? `(${each})` : each,
      );
      fields.set(symbol.name, {
        ...field,
        type: types.join(' | '),
        isRequired: field.isRequired && !type.isUnion(),
        description: earlier?.description || field.description,
      });
    }
    return [...fields.values()].sort((a, b) => b.isRequired - a.isRequired || a.name.localeCompare(b.name, 'en'));
  }

  /** The keys of `classNames`. */
  function partsOf(props) {
    const classNames = props.getProperty('classNames');
    if (!classNames) return [];
    const parts = checker.getNonNullableType(checker.getTypeOfSymbol(classNames)).getProperties();
    return parts.map(({ name }) => name).sort();
  }

  const [components, functions] = [[], []];
  const exportsOf = (entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  for (const exported of ENTRIES.flatMap(exportsOf)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const declaration = symbol.valueDeclaration;
    const signature = declaration && checker.getTypeOfSymbol(symbol).getCallSignatures().at(-1);
    if (!signature) continue;
    const entry = {
      name: exported.name,
      description: docOf(symbol),
      group:
        /^(?:components\/|(?=charts))(\w+)/.exec(fileOf(declaration).slice(`${ROOT}/src/`.length))?.[1] ?? 'provider',
    };
    if (/^[A-Z]/.test(entry.name)) {
      const props = checker.getTypeOfSymbol(signature.parameters[0]);
      components.push({ ...entry, props: fieldsOf(props, declaration), parts: partsOf(props) });
    } else
      functions.push({
        ...entry,
        signature: checker
          .signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation)
          .replaceAll(' | undefined', ''),
      });
  }

  const declarations = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) =>
      statements.filter((each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each)),
    );
  /** A type that a prop refers to: a table of its fields, or else its definition. */
  function typeNamed(name) {
    const declaration = declarations.find((each) => each.name.text === name);
    if (!declaration) return undefined;
    const type = checker.getTypeAtLocation(declaration.name);
    const isObject = ts.isInterfaceDeclaration(declaration) || ts.isIntersectionTypeNode(declaration.type);
    const description = docOf(checker.getSymbolAtLocation(declaration.name));
    return isObject
      ? { name, description, props: fieldsOf(type) }
      : { name, description, definition: declaration.getText().replace(/^export /, '') };
  }

  const byName = (a, b) => a.name.localeCompare(b.name, 'en');
  return { components: components.sort(byName), functions: functions.sort(byName), typeNamed };
}
