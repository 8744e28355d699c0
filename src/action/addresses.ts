/* The addresses of this run and its repository on GitHub. */
import { context } from '@actions/github';

export const repositoryName = (): string => `${context.repo.owner}/${context.repo.repo}`;
export const urlOf = (repository: string): string => `${context.serverUrl}/${repository}`;
export const runUrl = (): string => `${urlOf(repositoryName())}/actions/runs/${context.runId}`;
