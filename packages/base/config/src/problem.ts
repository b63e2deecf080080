/** A mistake in a file that a person wrote. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

export function describeProblem({ file, line, message }: Problem): string {
  return `${file}:${line}: ${message}`;
}
