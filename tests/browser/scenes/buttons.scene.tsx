import { useState } from 'react';
import { Button, ModeToggle } from 'rolewind';

export function Buttons() {
  const [loading, setLoading] = useState(false);
  const [submits, setSubmits] = useState(0);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSubmits(submits + 1);
        setLoading(true);
      }}
    >
      <input aria-label="Name" />
      <Button type="submit" role="action" loading={loading} title="Save changes" />
      <Button role="action" title="Soft" />
      <Button role="action" className="bg-pink-200" title="Overridden" />
      <Button role="action" className="dark:bg-pink-900" title="Dark override" />
      <ModeToggle />
      <output>{submits}</output>
    </form>
  );
}
