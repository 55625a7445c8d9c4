import { useState, type ReactElement } from 'react';
import { Alert, Code, Field, Heading, PinInput } from 'rolewind';

const DEMO_CODE = '123456';

export function CodeForm({ email, onConfirm }: { email: string; onConfirm(): void }): ReactElement {
  const [error, setError] = useState<string>();
  return (
    <>
      <Heading as="h1">Enter your code</Heading>
      <Alert>
        In this demo, the code for {email} is <Code>{DEMO_CODE}</Code>.
      </Alert>
      <Field label="Code" error={error}>
        <PinInput
          size="lg"
          autoFocus
          onValueChange={() => setError(undefined)}
          onComplete={(code) => (code === DEMO_CODE ? onConfirm() : setError('That is not the code.'))}
        />
      </Field>
    </>
  );
}
