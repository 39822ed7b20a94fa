import { Controller, Get, Header, Inject, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Progress } from '../job-state';
import { contentOf } from './content';
import { WorkerPool } from './worker-pool';

@Controller('narrative')
export class NarrativeController {
  constructor(@Inject(WorkerPool) private readonly workers: WorkerPool) {}

  /** How far the request has come whose address has the same `run`. */
  @Get('progress')
  @Header('cache-control', 'no-store')
  progress(@Query('run') run = ''): Progress | { stage: 'none' } {
    return this.workers.progressOf(run) ?? { stage: 'none' };
  }

  @Post()
  download(@Req() request: Request, @Res() response: Response): Promise<void> {
    const download = { ...contentOf(request), contentType: request.headers['content-type'] };
    return this.workers.answer({ download }, response);
  }
}
