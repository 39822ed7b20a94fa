import { Controller, Inject, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { contentOf } from './content';
import { WorkerPool } from './worker-pool';

@Controller('narrative')
export class NarrativeController {
  constructor(@Inject(WorkerPool) private readonly workers: WorkerPool) {}

  @Post()
  download(@Req() request: Request, @Res() response: Response): Promise<void> {
    const download = { ...contentOf(request), contentType: request.headers['content-type'] };
    return this.workers.answer({ download }, response);
  }
}
