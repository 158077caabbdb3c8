import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'vite';

export interface SyntaxNode {
  type: string;
  [key: string]: unknown;
}

export const isNode = (value: unknown): value is SyntaxNode => typeof (value as SyntaxNode | null)?.type === 'string';
export const childrenOf = (node: SyntaxNode): SyntaxNode[] => Object.values(node).flat().filter(isNode);

const withDescendants = (node: SyntaxNode): SyntaxNode[] => [node, ...childrenOf(node).flatMap(withDescendants)];

/** Every node of a TypeScript file, in source order. */
export const nodesOf = (file: string): SyntaxNode[] =>
  withDescendants(parseSync(file, readFileSync(file, 'utf8')).program as unknown as SyntaxNode);

/** The TypeScript files below a folder, by their paths from `root`. */
export function sourceFilesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => /\.tsx?$/.test(file))
    .sort();
}
