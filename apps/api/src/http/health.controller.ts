import { Controller, Get, Inject, Res } from '@nestjs/common';
import type { Response } from 'express';
import { jsonReply } from '../reply';
import { SETTINGS, type Settings } from '../settings';
import { Store } from '../store';
import { send } from './send';

@Controller('health')
export class HealthController {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Get()
  async health(@Res() response: Response): Promise<void> {
    const { kind, ok, writable, ...details } = await this.store.assemblies.health();
    const status = ok ? (writable ? 'ok' : 'read-only') : 'unavailable';
    // This needs no token, so a shared server keeps its folders and hosts for the store query.
    const store = { kind, ok, writable, ...(this.settings.token === undefined && details) };
    send(response, jsonReply(ok ? 200 : 503, { status, store }));
  }
}
