import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { EmbeddedBackend } from './embedded';
import { MongoBackend } from './mongodb';
import { AssemblyStore } from './store';

export interface StoreSettings {
  readonly CHARLINE_DATA_DIR?: string;
  readonly MONGODB_URI?: string;
}

/**
 * The store that the settings name: MongoDB where `MONGODB_URI` is set, otherwise the embedded one. Nothing is
 * loaded or connected until it is used, and nothing is created until a record is written. A store that has
 * failed is tried afresh at each call.
 */
export function openStore(settings: StoreSettings = process.env): AssemblyStore {
  const uri = settings.MONGODB_URI?.trim();
  if (uri) return new AssemblyStore(new MongoBackend(uri));
  const folder = settings.CHARLINE_DATA_DIR || envPaths('charline', { suffix: '' }).data;
  return new AssemblyStore(new EmbeddedBackend(resolve(folder)));
}
