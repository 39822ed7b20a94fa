import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphModule } from './graph.module';

/** The API, started but listening nowhere. */
export async function startGraph(): Promise<INestApplication> {
  const app = await NestFactory.create(GraphModule, { logger: false, abortOnError: false });
  return app.init();
}
