// The ways to name a git repository.

export function isGitUrl(source: string): boolean {
  return /^([a-z+]+:\/\/|[\w.-]+@[\w.-]+:)/i.test(source);
}

export function isGitHubName(source: string): boolean {
  return /^\w[\w-]*\/[\w.-]+$/.test(source);
}

/** For what is printed or committed. */
export function withoutLogin(text: string): string {
  return text.replace(/(https?:\/\/)[^/\s]*@/gi, '$1');
}
