import type { Node } from "./ast/index.js";

export interface Visitor {
  /** Returning `false` skips the node's children and its `leave`. */
  enter?(node: Node, parent: Node | undefined): boolean | void;
  leave?(node: Node, parent: Node | undefined): void;
}

/** Visits every node, parents first. It uses no recursion, since a long sum or call chain is a very deep tree. */
export function walk(root: Node, visitor: Visitor): void {
  // `undefined` in `pending` marks where the children of the last node of `path` end.
  const pending: (Node | undefined)[] = [root];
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
      pushChildren(node, pending);
    }
  }
}

type Stack = (Node | undefined)[];

function one(stack: Stack, node: Node | undefined): void {
  if (node !== undefined) stack.push(node);
}

function some(stack: Stack, first?: Node, second?: Node, third?: Node, fourth?: Node): void {
  if (fourth !== undefined) stack.push(fourth);
  if (third !== undefined) stack.push(third);
  if (second !== undefined) stack.push(second);
  if (first !== undefined) stack.push(first);
}

function all(stack: Stack, nodes: readonly (Node | undefined)[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) one(stack, nodes[index]);
}

/** Pushes the last child first, so that they are popped in the order of the text. */
function pushChildren(node: Node, stack: Stack): void {
  switch (node.type) {
    case "Identifier":
    case "Literal":
      return;
    case "MemberExpression":
      stack.push(node.property);
      all(stack, node.typeArguments);
      return one(stack, node.object);
    case "BinaryExpression":
    case "AssignmentExpression":
      stack.push(node.right);
      return one(stack, node.left);
    case "CallExpression":
    case "NewExpression":
      all(stack, node.arguments);
      all(stack, node.typeArguments);
      return one(stack, node.callee);
    case "TypeReference":
      all(stack, node.members);
      all(stack, node.typeArguments);
      return all(stack, node.name);
    case "Variable":
    case "Parameter":
      one(stack, node.initializer);
      one(stack, node.declaredType);
      stack.push(node.target);
      return all(stack, node.annotations);
    case "BlockStatement":
      return all(stack, node.body);
    case "ExpressionStatement":
    case "ComputedName":
      return one(stack, node.expression);
    case "ReturnStatement":
    case "ThrowStatement":
    case "UnaryExpression":
    case "ParenthesizedExpression":
    case "SpreadElement":
    case "PromisifyExpression":
    case "YieldExpression":
      return one(stack, node.argument);
    case "VariableStatement":
      all(stack, node.variables);
      return all(stack, node.annotations);
    case "Signature":
    case "FunctionType":
      one(stack, node.returnType);
      all(stack, node.parameters);
      all(stack, node.typeParameters);
      return one(stack, node.type === "FunctionType" ? node.thisType : undefined);
    case "IfStatement":
    case "ConditionalExpression":
      return some(stack, node.test, node.consequent, node.alternate);
    case "MethodDeclaration":
    case "GetterDeclaration":
    case "SetterDeclaration":
      some(stack, node.key, node.signature, node.body);
      return all(stack, node.annotations);
    case "PropertyMethod":
    case "PropertyGetter":
    case "PropertySetter":
      some(stack, node.declaredType, node.key, node.signature, node.body);
      return all(stack, node.annotations);
    case "Annotation":
      all(stack, node.arguments);
      return one(stack, node.name);
    case "ArrowFunction":
      return some(stack, node.signature, node.body);
    case "ArrayLiteral":
    case "ArrayPattern":
    case "TupleType":
      return all(stack, node.elements);
    case "ObjectLiteral":
    case "ObjectPattern":
      return all(stack, node.properties);
    case "Property":
      some(stack, node.declaredType, node.key, node.value);
      return all(stack, node.annotations);
    case "TemplateLiteral":
    case "SequenceExpression":
      return all(stack, node.expressions);
    case "IndexExpression":
      return some(stack, node.object, node.index);
    case "FieldDeclaration":
      some(stack, node.key, node.declaredType, node.initializer);
      return all(stack, node.annotations);
    case "FunctionDeclaration":
    case "FunctionExpression":
      some(stack, node.name, node.signature, node.body);
      return all(stack, node.annotations);
    case "ForStatement":
      return some(stack, node.init, node.test, node.update, node.body);
    case "ForInStatement":
    case "ForOfStatement":
      return some(stack, node.left, node.right, node.body);
    case "StructuralMember":
    case "FunctionTypeParameter":
      return some(stack, node.name, node.declaredType);
    case "ClassDeclaration":
    case "ClassExpression":
    case "InterfaceDeclaration":
      all(stack, node.members);
      all(stack, node.interfaces);
      if (node.type !== "InterfaceDeclaration") one(stack, node.superclass);
      all(stack, node.typeParameters);
      one(stack, node.name);
      return all(stack, node.annotations);
    case "ImportDeclaration":
    case "ExportDeclaration":
      one(stack, node.source);
      all(stack, node.specifiers);
      if (node.type === "ExportDeclaration") some(stack, node.declaration, node.expression);
      return all(stack, node.annotations);
    case "Script":
    case "NamespaceDeclaration":
      all(stack, node.body);
      if (node.type === "NamespaceDeclaration") one(stack, node.name);
      return all(stack, node.annotations);
    case "EnumDeclaration":
      all(stack, node.literals);
      one(stack, node.name);
      return all(stack, node.annotations);
    case "EnumLiteral":
    case "JsxAttribute":
      return some(stack, node.name, node.value);
    default:
      return all(stack, rareChildren(node));
  }
}

/** The children of the nodes that are too rare for the cost of a list to matter. */
function rareChildren(node: Node): readonly (Node | undefined)[] {
  switch (node.type) {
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
