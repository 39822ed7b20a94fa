import { Module } from '@nestjs/common';
import { GraphModule } from '../graphql/graph.module';
import { GraphController } from './graphql.controller';
import { HealthController } from './health.controller';
import { NarrativeController } from './narrative.controller';
import { WorkerPool } from './worker-pool';

@Module({
  imports: [GraphModule],
  controllers: [GraphController, NarrativeController, HealthController],
  providers: [WorkerPool],
})
export class HttpModule {}
