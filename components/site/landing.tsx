import { Braces, ListChecks, LockKeyhole, Send, Table2, UserCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import { HeroPicture } from './hero-picture';
import { Logo } from './logo';

const promises = [
  {
    icon: ListChecks,
    title: 'Checked against Excel',
    text: 'Every upload is recomputed and compared with the results Excel saved. You see any difference before your customers do.',
  },
  {
    icon: LockKeyhole,
    title: 'Formulas stay secret',
    text: 'The workbook runs on the server. Visitors get the form and its results, and nothing of how you price.',
  },
  {
    icon: Table2,
    title: 'Every quote on record',
    text: 'A saved submission keeps its inputs, its results and the version of the workbook that produced them.',
  },
  {
    icon: Send,
    title: 'Printed and mailed',
    text: 'One button saves the quote, fills in your Word template and mails the PDF to the customer.',
  },
  {
    icon: UserCheck,
    title: 'Open to all, or to your team',
    text: 'Put the form on your own site, or have people sign in with their company account.',
  },
  {
    icon: Braces,
    title: 'An API, too',
    text: 'Other systems call the same workbook over HTTP with OAuth credentials, and get the same numbers.',
  },
];

export function Landing({
  isSignedIn,
  isSignUpOpen,
}: {
  isSignedIn: boolean;
  isSignUpOpen: boolean;
}): ReactNode {
  return (
    <div className="mx-auto max-w-5xl px-4 sm:px-6">
      <header className="flex h-16 items-center justify-between">
        <Logo />
        <Link href={isSignedIn ? '/console' : '/login'} className={buttonClass()}>
          {isSignedIn ? 'Open the console' : 'Sign in'}
        </Link>
      </header>
      <main className="flex flex-col gap-14 pt-12 pb-24 sm:gap-16 sm:pt-20">
        <div className="flex flex-col items-center text-center">
          <h1 className="max-w-3xl text-balance font-semibold text-4xl tracking-tighter sm:text-6xl">
            Your Excel workbook, as a web app and an API
          </h1>
          <p className="mt-5 max-w-xl text-pretty text-lg text-muted">
            Upload the workbook that prices your product. Get a working form, publish it, and keep the logic
            in Excel.
          </p>
          {isSignUpOpen && (
            <Link href="/signup" className={`${buttonClass({ variant: 'primary', size: 'large' })} mt-8`}>
              Sign up and upload a workbook
            </Link>
          )}
        </div>
        <HeroPicture />
        <div className="grid gap-x-8 gap-y-9 sm:grid-cols-2 lg:grid-cols-3">
          {promises.map(({ icon: Icon, title, text }) => (
            <section key={title}>
              <Icon aria-hidden className="size-5 text-accent-ink" />
              <h2 className="mt-3 font-semibold tracking-tight">{title}</h2>
              <p className="mt-1.5 text-muted text-sm leading-6">{text}</p>
            </section>
          ))}
        </div>
      </main>
    </div>
  );
}
