import { type DynamicModule, Module } from '@nestjs/common';
import { GraphModule } from '../graphql/graph.module';
import { SETTINGS, type Settings } from '../settings';
import { GraphController } from './graphql.controller';
import { HealthController } from './health.controller';
import { NarrativeController } from './narrative.controller';
import { WorkerPool } from './worker-pool';

@Module({
  imports: [GraphModule],
  controllers: [GraphController, NarrativeController, HealthController],
  providers: [WorkerPool],
})
export class HttpModule {
  static with(settings: Settings): DynamicModule {
    return { module: HttpModule, providers: [{ provide: SETTINGS, useValue: settings }] };
  }
}
