/** Hosts and database. A password may hold any character, so all before the last `@` goes. */
export const placeOf = (uri: string): string =>
  /^mongodb(?:\+srv)?:\/\/(?:.*@)?((?:[\w.%-]+|\[[\da-f:]+\])(?::\d+)?(?:,(?:[\w.%-]+|\[[\da-f:]+\])(?::\d+)?)*(?:\/[^?@]*)?)(?:\?[^@]*)?$/is.exec(
    uri.length < 2_000 ? uri : '',
  )?.[1] ?? 'MONGODB_URI';

export const namesDatabase = (uri: string): boolean => /^[^/]*\/\/[^/?]*\/[^?]/.test(uri);

/** The value of an option, whose name may be in any case. */
export const optionOf = (uri: string, name: string): string | undefined =>
  new RegExp(`[?&]${name}=([^&]*)`, 'i').exec(uri)?.[1];

function decodes(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** In the user name and password, a `%` that encodes no character stands for itself. The driver would refuse it. */
export const withLiteralPercents = (uri: string): string =>
  uri.replace(/(?<=^[^/]*\/\/)[^@]*(?=@)/, (login) =>
    login.replace(/%[0-7][\da-f]|(?:%[89a-f][\da-f])+|%/gi, (run) =>
      decodes(run) ? run : run.replaceAll('%', '%25'),
    ),
  );
