import ts from 'typescript';

export type JsonSchema = Record<string, unknown>;

/** Turns the types that route handlers return into JSON Schemas. Named types are collected once, and referred to. */
export class ReplySchemas {
  readonly components: Record<string, JsonSchema> = {};
  private readonly names = new Map<ts.Type, string>();

  constructor(private readonly checker: ts.TypeChecker) {}

  of(type: ts.Type): JsonSchema {
    if (type.flags & ts.TypeFlags.Null) return { type: 'null' };
    if (type.flags & ts.TypeFlags.BooleanLike) return { type: 'boolean' };
    if (type.flags & ts.TypeFlags.NumberLike) return { type: 'number' };
    if (type.isStringLiteral()) return { type: 'string', enum: [type.value] };
    if (type.flags & ts.TypeFlags.StringLike) return { type: 'string' };
    if (type.isUnion()) return this.ofUnion(type);
    if (this.checker.isArrayLikeType(type) && !(type.flags & ts.TypeFlags.Any)) {
      const item = type.getNumberIndexType();
      return { type: 'array', items: item ? this.of(item) : {} };
    }
    return type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? this.ofNamed(type) : {};
  }

  private ofUnion({ types }: ts.UnionType): JsonSchema {
    const present = types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
    const words = present.flatMap((type) => (type.isStringLiteral() ? [type.value] : []));
    const others = present.filter((type) => !type.isStringLiteral()).map((type) => this.of(type));
    const schemas = [...(words.length > 0 ? [{ type: 'string', enum: words.sort() }] : []), ...others];
    const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
    return distinct.length === 1 && distinct[0] ? distinct[0] : { anyOf: distinct };
  }

  private ofNamed(type: ts.Type): JsonSchema {
    const isPlainInterface = type.isClassOrInterface() && !type.typeParameters;
    if (!isPlainInterface) return this.ofObject(type);
    let name = this.names.get(type);
    if (name === undefined) {
      const taken = [...this.names.keys()].filter(({ symbol }) => symbol.name === type.symbol.name).length;
      name = type.symbol.name + (taken > 0 ? String(taken + 1) : '');
      this.names.set(type, name);
      this.components[name] = this.ofObject(type);
    }
    return { $ref: `#/components/schemas/${name}` };
  }

  private ofObject(type: ts.Type): JsonSchema {
    const value = type.getStringIndexType();
    if (value) return { type: 'object', additionalProperties: this.of(value) };
    const fields = type.getProperties();
    const properties = fields.map((field) => {
      const description = ts.displayPartsToString(field.getDocumentationComment(this.checker)) || undefined;
      return [field.name, { ...this.of(this.checker.getTypeOfSymbol(field)), description }];
    });
    const required = fields.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name);
    return { type: 'object', properties: Object.fromEntries(properties), required };
  }
}
