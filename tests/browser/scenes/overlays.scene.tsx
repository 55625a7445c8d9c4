import { useState } from 'react';
import * as R from 'rolewind';

const FIFTY = Array.from({ length: 50 }, (_, index) => `Item ${index + 1}`);

export function MenuThenDialog() {
  const [isOpen, setOpen] = useState(false);
  const [clicks, setClicks] = useState(0);
  const isUnmounted = new URLSearchParams(location.hash.slice(1)).has('unmount');
  return (
    <div className="h-[300vh]">
      <R.Button title={`Clicks: ${clicks}`} onClick={() => setClicks(clicks + 1)} />
      <R.Dropdown label="Options" options={['Edit', 'Delete']} onOptionSelect={() => setOpen(true)} />
      {(isOpen || !isUnmounted) && (
        <R.Dialog title="Delete?" open={isOpen} onOpenChange={setOpen}>
          <R.Button title="Remove" onClick={() => setOpen(false)} />
        </R.Dialog>
      )}
    </div>
  );
}

export const ListsInDialog = () => (
  <R.Dialog title="Short" defaultOpen>
    <R.FlexRow spacing={{ gap: 'gap-2' }}>
      <R.Select aria-label="Select" options={FIFTY} />
      <R.Combobox aria-label="Combobox" options={FIFTY} />
      <R.Dropdown aria-label="Dropdown" label="Menu" options={FIFTY} />
    </R.FlexRow>
  </R.Dialog>
);

function ToastButton() {
  const toast = R.useToast();
  return <R.Button title="Toast" onClick={() => toast.show({ title: 'Saved', timeout: 0 })} />;
}

export const ForeignSection = () => (
  <>
    <R.Toaster />
    <R.ThemeProvider theme={R.terminalTheme} dir="rtl" paintPage className="flex flex-wrap gap-2 p-8">
      <R.Dialog trigger="Dialog" title="Title" />
      <R.AlertDialog trigger="AlertDialog" title="Title" />
      <R.Drawer trigger="Drawer" title="Title" />
      <R.Popover trigger="Popover" title="Title" />
      <R.Tooltip content="Hint">
        <R.Button title="Tooltip" />
      </R.Tooltip>
      <R.Dropdown label="Dropdown" options={['Edit']} />
      <R.Combobox aria-label="Combobox" options={['One']} />
      <R.DatePicker aria-label="DatePicker" />
      <ToastButton />
    </R.ThemeProvider>
  </>
);

export const ToastOverDialog = () => (
  <>
    <R.Toaster />
    <R.Dialog title="Title" defaultOpen>
      <ToastButton />
    </R.Dialog>
  </>
);
