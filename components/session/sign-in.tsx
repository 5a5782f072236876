import { useState, type ReactNode } from 'react';
import { Splash } from '@/components/shell/splash';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Code } from '@/components/ui/code';
import { Field, Input } from '@/components/ui/form';
import { tokenFrom } from '@/lib/api/sign-in';
import { saveToken } from './token';

export function SignIn({ refused }: { refused: boolean }): ReactNode {
  const [text, setText] = useState('');
  const [malformed, setMalformed] = useState(false);
  return (
    <Splash title="Sign in to Stowage">
      <p className="text-muted">
        Open the sign-in link in the terminal that runs <Code>stowage</Code> or <Code>npm start</Code>, or paste it
        here. The token is also in the file <Code>token</Code> in <Code>STOWAGE_HOME</Code>. This browser will remember
        it.
      </p>
      {refused && (
        <Callout tone="danger" title="That token was not accepted.">
          It may belong to an earlier run, or to another Stowage on this port.
        </Callout>
      )}
      <form
        className="grid gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          const token = tokenFrom(text);
          setMalformed(!token);
          if (token) saveToken(token);
        }}
      >
        <Field label="Sign-in link or token" error={malformed && 'That is neither a sign-in link nor a token.'}>
          <Input
            autoFocus
            required
            value={text}
            onChange={(event) => setText(event.target.value)}
            placeholder={`${location.origin}/#token=…`}
            className="mono"
          />
        </Field>
        <Button type="submit" variant="primary">
          Sign in
        </Button>
      </form>
    </Splash>
  );
}
