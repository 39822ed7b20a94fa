import type { Assembly, AssemblyPage, ImportReport } from '@charline/assemblies/shape';
import type { UnitSystem } from '@charline/result';
import { type Draft, toJson } from '../project/values';
import { graphql, type OutputFile, upload } from './client';
import { enumOf } from './evaluation';

export interface Search {
  readonly search?: string;
  readonly filter: Draft;
  readonly sort?: string;
  readonly after?: string;
  readonly first?: number;
}

export async function searchAssemblies({ sort, ...search }: Search, units: UnitSystem, signal?: AbortSignal) {
  const data = await graphql<{ assemblies: { json: AssemblyPage } }>(
    `
      query (
        $search: String
        $filter: AssemblyFilterInput
        $sort: AssemblySort
        $after: String
        $first: Int
        $units: UnitSystem
      ) {
        assemblies(
          search: $search
          filter: $filter
          sort: $sort
          after: $after
          units: $units
          first: $first
        ) {
          json
        }
      }
    `,
    { ...search, sort: sort && enumOf(sort), units: enumOf(units) },
    signal,
  );
  return data.assemblies.json;
}

export async function findAssembly(
  id: string,
  units: UnitSystem,
  signal: AbortSignal,
): Promise<Assembly | null> {
  const data = await graphql<{ assembly: { json: Assembly } | null }>(
    `
      query ($id: String!, $units: UnitSystem) {
        assembly(id: $id, units: $units) {
          json
        }
      }
    `,
    { id, units: enumOf(units) },
    signal,
  );
  return data.assembly?.json ?? null;
}

/** Adds a record, or replaces the version of one that the user was editing. Resolves with its id. */
export async function saveAssembly(draft: Draft, former?: Assembly): Promise<string> {
  const record: unknown = JSON.parse(toJson(draft));
  const { saved } = await graphql<{ saved: { id: string } }>(
    former
      ? `mutation ($id: String!, $version: Int!, $record: TestInput!) {
          saved: updateAssembly(id: $id, version: $version, record: $record) { id }
        }`
      : `mutation ($record: TestInput!) { saved: createAssembly(record: $record) { id } }`,
    { record, id: former?.id, version: former?.version },
  );
  return saved.id;
}

export async function deleteAssembly({ id, version }: Assembly): Promise<void> {
  await graphql(
    `
      mutation ($id: String!, $version: Int!) {
        deleteAssembly(id: $id, version: $version)
      }
    `,
    { id, version },
  );
}

export async function importAssemblies(file: File, dryRun: boolean): Promise<ImportReport> {
  const data = await graphql<{ importAssemblies: ImportReport }>(
    `
      mutation ($file: FileInput!, $dryRun: Boolean) {
        importAssemblies(file: $file, dryRun: $dryRun) {
          dryRun
          created
          updated
          unchanged
          warnings
        }
      }
    `,
    { file: await upload(file), dryRun },
  );
  return data.importAssemblies;
}

export async function exportAssemblies(): Promise<OutputFile> {
  const data = await graphql<{ exportAssemblies: OutputFile }>(
    `
      {
        exportAssemblies(format: XLSX) {
          fileName
          mediaType
          base64
        }
      }
    `,
    {},
  );
  return data.exportAssemblies;
}
