import type { Command } from 'commander';

export function defineTypes(_program: Command): void {}
