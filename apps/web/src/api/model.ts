import type { ModelImport } from '@charline/model/shape';
import type { UnitSystem } from '@charline/result';
import { LIMITS } from '@charline/input/limits';
import { type Draft, toJson } from '../project/values';
import { graphql, RequestError, upload } from './client';
import { enumOf } from './evaluation';

export const MODEL_FILE = /\.ifc(?:zip|xml)?$/i;

/** The server's limit on a model as it is unpacked. Packing a larger one would only keep the user waiting. */
const MOST_BYTES = 256 * 2 ** 20;

export interface ImportedModel extends Omit<ModelImport, 'members' | 'elements'> {
  readonly members: readonly { readonly id: string }[];
  readonly elements: readonly Draft[];
}

/** A model packs to about a fifth of its size, which brings most within the limit of a request. */
async function packed(file: File): Promise<File> {
  if (file.size > MOST_BYTES)
    throw tooLarge(file, `${MOST_BYTES / 2 ** 20} MB`, 'Export the structure alone.');
  const stream = /zip$/i.test(file.name)
    ? file.stream()
    : file.stream().pipeThrough(new CompressionStream('gzip'));
  const small = new File([await new Response(stream).blob()], file.name);
  if (small.size <= LIMITS.fileBytes) return small;
  throw tooLarge(
    file,
    `${LIMITS.fileBytes / 2 ** 20} MB when packed`,
    'Read it with charline import, and drop the schedule here.',
  );
}

const tooLarge = ({ name }: File, limit: string, advice: string) =>
  new RequestError(`${name} is larger than the limit of ${limit}. ${advice}`);

/** A model's members joined with a project's `elements`. */
export async function importModel(
  file: File,
  elements: readonly Draft[],
  timber: readonly string[],
  units: UnitSystem,
) {
  const data = await graphql<{ importModel: ImportedModel }>(
    `
      query ($model: FileInput!, $elements: [FileData!], $timber: [String!], $units: UnitSystem) {
        importModel(model: $model, elements: $elements, timber: $timber, units: $units) {
          elements
          unknownMaterials
          members {
            id
          }
          skipped {
            globalId
            name
            material
            reason
          }
          types {
            name
            kinds
            products
            members
          }
          levels {
            story
            name
            height {
              value
              unit
            }
            area {
              value
              unit
            }
          }
          changes {
            id
            globalId
            change
            detail
          }
          warnings {
            message
          }
        }
      }
    `,
    {
      model: await upload(await packed(file)),
      elements: JSON.parse(toJson(elements)),
      timber,
      units: enumOf(units),
    },
  );
  return data.importModel;
}
