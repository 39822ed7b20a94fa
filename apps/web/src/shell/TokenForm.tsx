import { useState } from 'react';
import { giveToken } from '../api/client';
import { Notice } from '../controls/states';

export function TokenForm({ refused }: { refused: boolean }) {
  const [token, setToken] = useState('');
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        giveToken(token.trim());
      }}
    >
      <h1>This server needs its access token</h1>
      <p className="hint">
        Whoever runs the server set it as CHARLINE_TOKEN. It is kept until you close this tab.
      </p>
      {refused && <Notice tone="refused">That token was not accepted.</Notice>}
      <label className="field">
        <span className="field-label">Access token</span>
        <input
          type="password"
          autoFocus
          required
          pattern="[ -~]+"
          title="A token has only plain letters, digits and punctuation."
          value={token}
          onChange={({ target }) => setToken(target.value)}
        />
      </label>
      <button className="primary">Continue</button>
    </form>
  );
}
