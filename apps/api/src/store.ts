import { type AssemblyStore, openStore } from '@charline/assemblies';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';

/** The store of test records, open for as long as this thread's API runs. */
@Injectable()
export class Store implements OnApplicationShutdown {
  readonly assemblies: AssemblyStore = openStore();

  onApplicationShutdown(): Promise<void> {
    return this.assemblies.close();
  }
}
