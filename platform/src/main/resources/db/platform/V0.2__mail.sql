-- A letter waits here, in the transaction that caused it, until it has been sent.
create table mail (
    id         bigint generated always as identity primary key,
    letter     jsonb   not null,
    -- The addresses that have had it, so that a retry repeats none.
    delivered  text[]  not null default '{}',
    attempts   integer not null default 0,
    due        timestamptz not null default now(),
    created_at timestamptz not null default now()
);
create index mail_by_due on mail (due);
