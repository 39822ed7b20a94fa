import type { Command } from 'commander';

export function defineChar(_program: Command): void {}
