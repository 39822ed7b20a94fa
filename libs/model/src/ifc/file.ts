import { isRecord, refusal } from '@charline/input';
import type { IfcAPI, PlacedGeometry } from 'web-ifc';
import type { Triangle, Vector } from '../geometry/vector';
import { checkCount } from '../limits';

const INCHES_PER_METRE = 1 / 0.0254;
/** Each vertex comes with its normal. */
const VERTEX_STRIDE = 6;

/** An entity's attributes are read by position, which for those that are read is the same in every schema. */
export class Entity {
  constructor(
    readonly id: number,
    /** In capitals, as the file has it. */
    readonly className: string,
    private readonly attributes: readonly unknown[],
  ) {}

  private values(position: number): unknown[] {
    const unwrap = (node: unknown): unknown[] =>
      Array.isArray(node) ? node.flatMap(unwrap) : isRecord(node) ? unwrap(node.value) : [node];
    return unwrap(this.attributes[position]).filter((value) => value !== null && value !== undefined);
  }

  /** A text, a number or the name of a choice. Blank if absent. */
  text(position: number): string {
    return String(this.values(position)[0] ?? '').trim();
  }

  references(position: number): number[] {
    return this.values(position).filter((value): value is number => typeof value === 'number' && value > 0);
  }
}

/** An open model. */
export class IfcFile {
  private triangles = 0;

  private constructor(
    private readonly api: IfcAPI,
    private readonly model: number,
  ) {}

  /** Each model gets an engine of its own, since WebAssembly never gives memory back. */
  static async open(bytes: Uint8Array): Promise<IfcFile> {
    const { IfcAPI, LogLevel } = await import('web-ifc');
    const api = new IfcAPI();
    await api.Init();
    api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
    const model = api.OpenModel(bytes);
    if (model < 0) throw refusal('The schema of this model cannot be read. Export it as IFC2X3 or IFC4.');
    return new IfcFile(api, model);
  }

  close(): void {
    this.api.Dispose();
  }

  entity(id: number): Entity {
    const { type, arguments: attributes } = this.api.GetRawLineData(this.model, id) ?? {};
    return new Entity(id, type ? this.api.GetNameFromTypeCode(type).toUpperCase() : '', attributes ?? []);
  }

  /** The entities that an attribute refers to. */
  follow(entity: Entity | undefined, position: number): Entity[] {
    return entity?.references(position).map((id) => this.entity(id)) ?? [];
  }

  all(className: string): Entity[] {
    const ids = this.api.GetLineIDsWithType(this.model, this.api.GetTypeCodeFromName(className));
    return Array.from({ length: ids.size() }, (_entry, at) => this.entity(ids.get(at)));
  }

  /** How high a placement is, in the model's own unit of length. */
  heightOf(placement: number): number {
    return this.api.GetWorldTransformMatrix(this.model, placement)[14] ?? 0;
  }

  private solid({ geometryExpressID, flatTransformation: matrix }: PlacedGeometry): Triangle[] {
    const geometry = this.api.GetGeometry(this.model, geometryExpressID);
    checkCount('triangles', (this.triangles += geometry.GetIndexDataSize() / 3));
    const vertices = this.api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = this.api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    const corner = (at: number): Vector => {
      const start = (indices[at] ?? 0) * VERTEX_STRIDE;
      const placed = (row: number) =>
        INCHES_PER_METRE *
        [0, 1, 2].reduce(
          (sum, axis) => sum + (matrix[4 * axis + row] ?? 0) * (vertices[start + axis] ?? NaN),
          matrix[12 + row] ?? 0,
        );
      // web-ifc turns the model so that y is up.
      return [placed(0), -placed(2), placed(1)];
    };
    return Array.from({ length: indices.length / 3 }, (_entry, at) => [
      corner(3 * at),
      corner(3 * at + 1),
      corner(3 * at + 2),
    ]);
  }

  /** The solids of a product in inches with z up: profiles swept, items mapped, openings cut, and all placed. */
  solids(id: number): Triangle[][] {
    const solids: Triangle[][] = [];
    this.api.StreamMeshes(this.model, [id], ({ geometries }) => {
      for (let at = 0; at < geometries.size(); at++)
        if (!geometries.get(at).geomType) solids.push(this.solid(geometries.get(at)));
    });
    return solids.filter((triangles) => triangles.length > 0);
  }
}
