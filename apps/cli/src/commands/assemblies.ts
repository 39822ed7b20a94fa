import type { Command } from 'commander';

export function defineAssemblies(_program: Command): void {}
