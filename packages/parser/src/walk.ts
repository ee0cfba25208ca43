import type { Node } from "./ast/index.js";

export interface Visitor {
  /** Returning `false` skips the node's children and its `leave`. */
  enter?(node: Node, parent: Node | undefined): boolean | void;
  leave?(node: Node, parent: Node | undefined): void;
}

/**
 * Visits every node of a tree, or of the result of a parse, parents first. A function stands for `enter`.
 * It uses no recursion, since a long sum or call chain is a very deep tree.
 */
export function walk(
  from: Node | { readonly tree: Node | undefined },
  given: Visitor | Required<Visitor>["enter"],
): void {
  const root = "type" in from ? from : from.tree;
  const visitor: Visitor = typeof given === "function" ? { enter: given } : given;
  // `undefined` in `pending` marks where the children of the last node of `path` end.
  const pending: (Node | undefined)[] = root ? [root] : [];
  const path: Node[] = [];
  let parent: Node | undefined;
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === undefined) {
      const finished = parent!;
      parent = path.pop();
      visitor.leave?.(finished, parent);
    } else if (visitor.enter?.(node, parent) !== false) {
      if (parent) path.push(parent);
      parent = node;
      pending.push(undefined);
      const children = childrenOf(node);
      for (let index = children.length - 1; index >= 0; index--) if (children[index]) pending.push(children[index]);
    }
  }
}

/** In the order of the text, with a hole for each that is absent. */
type Children = readonly (Node | undefined)[];

/** For the most frequent nodes, most of whose lists are empty. It copies only where it must. */
function joined(first: Children, second: Children): Children {
  return first.length === 0 ? second : second.length === 0 ? first : [...first, ...second];
}

function childrenOf(node: Node): Children {
  switch (node.type) {
    case "MemberExpression":
      return node.typeArguments.length > 0
        ? [node.object, ...node.typeArguments, node.property]
        : [node.object, node.property];
    case "BinaryExpression":
    case "AssignmentExpression":
      return [node.left, node.right];
    case "CallExpression":
    case "NewExpression":
      return joined([node.callee], joined(node.typeArguments, node.arguments));
    case "TypeReference":
      return joined(node.name, joined(node.typeArguments, node.members));
    case "Variable":
    case "Parameter":
      return joined(node.annotations, [node.target, node.declaredType, node.initializer]);
    case "BlockStatement":
      return node.body;
    case "ExpressionStatement":
    case "ComputedName":
      return [node.expression];
    case "ReturnStatement":
    case "ThrowStatement":
    case "UnaryExpression":
    case "ParenthesizedExpression":
    case "SpreadElement":
    case "PromisifyExpression":
    case "YieldExpression":
      return [node.argument];
    case "VariableStatement":
      return joined(node.annotations, node.variables);
    case "Signature":
      return joined(joined(node.typeParameters, node.parameters), [node.returnType]);
    case "FunctionType":
      return [node.thisType, ...node.typeParameters, ...node.parameters, node.returnType];
    case "IfStatement":
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate];
    case "MethodDeclaration":
    case "GetterDeclaration":
    case "SetterDeclaration":
      return joined(node.annotations, [node.key, node.signature, node.body]);
    case "PropertyMethod":
    case "PropertyGetter":
    case "PropertySetter":
      return [...node.annotations, node.declaredType, node.key, node.signature, node.body];
    case "Annotation":
      return [node.name, ...node.arguments];
    case "ArrowFunction":
      return [node.signature, node.body];
    case "ArrayLiteral":
    case "ArrayPattern":
    case "TupleType":
      return node.elements;
    case "ObjectLiteral":
    case "ObjectPattern":
      return node.properties;
    case "Property":
      return [...node.annotations, node.declaredType, node.key, node.value];
    case "TemplateLiteral":
    case "SequenceExpression":
      return node.expressions;
    case "IndexExpression":
      return [node.object, node.index];
    case "FieldDeclaration":
      return joined(node.annotations, [node.key, node.declaredType, node.initializer]);
    case "FunctionDeclaration":
    case "FunctionExpression":
      return [...node.annotations, node.name, node.signature, node.body];
    case "ForStatement":
      return [node.init, node.test, node.update, node.body];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left, node.right, node.body];
    case "StructuralMember":
    case "FunctionTypeParameter":
      return [node.name, node.declaredType];
    case "ClassDeclaration":
    case "ClassExpression":
      return [
        ...node.annotations,
        node.name,
        ...node.typeParameters,
        node.superclass,
        ...node.interfaces,
        ...node.members,
      ];
    case "InterfaceDeclaration":
      return [...node.annotations, node.name, ...node.typeParameters, ...node.interfaces, ...node.members];
    case "ImportDeclaration":
      return [...node.annotations, ...node.specifiers, node.source];
    case "ExportDeclaration":
      return [...node.annotations, node.declaration, node.expression, ...node.specifiers, node.source];
    case "Script":
      return [...node.annotations, ...node.body];
    case "NamespaceDeclaration":
      return [...node.annotations, node.name, ...node.body];
    case "EnumDeclaration":
      return [...node.annotations, node.name, ...node.literals];
    case "EnumLiteral":
    case "JsxAttribute":
      return [node.name, node.value];
    case "ImportSpecifier":
      return [node.local];
    case "ExportSpecifier":
      return [node.local, node.alias];
    case "TypeAliasDeclaration":
      return [...node.annotations, node.name, ...node.typeParameters, node.aliased];
    case "WhileStatement":
    case "WithStatement":
      return [node.expression, node.body];
    case "DoWhileStatement":
      return [node.body, node.expression];
    case "BreakStatement":
    case "ContinueStatement":
      return [node.label];
    case "LabeledStatement":
      return [node.label, node.body];
    case "SwitchStatement":
      return [node.discriminant, ...node.cases];
    case "SwitchCase":
      return [node.test, ...node.body];
    case "TryStatement":
      return [node.block, node.handler, node.finalizer];
    case "CatchClause":
      return [node.parameter, node.body];
    case "PatternProperty":
      return [node.key, node.value];
    case "PropertySpread":
      return [...node.annotations, node.argument];
    case "TaggedTemplate":
      return [node.tag, node.template];
    case "CastExpression":
      return [node.expression, node.targetType];
    case "JsxElement":
      return [node.name, ...node.attributes, ...node.children];
    case "ThisType":
    case "UnionType":
    case "IntersectionType":
      return node.members;
    case "LiteralType":
      return [node.literal];
    case "ArrayType":
      return [node.element];
    case "ClassifierType":
      return [node.argument];
    case "Wildcard":
      return [node.upperBound, node.lowerBound];
    case "OptionalType":
      return [node.inner];
    case "TypeParameter":
      return [node.name, node.bound, node.defaultType];
    default:
      return [];
  }
}
