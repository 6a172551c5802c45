alter table account
    add column display_name text,
    add column language     text,
    -- The OpenID Connect issuer and subject, with a space between.
    add column subject      text unique,
    add column signed_in_at timestamptz;
create unique index account_by_email on account (lower(email));
create index membership_by_group on membership (group_id);

create table session (
    id         bigint generated always as identity primary key,
    account_id bigint      not null references account on delete cascade,
    digest     text        not null unique,
    address    text        not null,
    browser    text        not null,
    created_at timestamptz not null,
    seen_at    timestamptz not null
);
create index session_by_account on session (account_id);

-- A secret that was mailed, and works once.
create table link (
    digest     text primary key,
    purpose    text        not null,
    -- Null for somebody who is registering.
    account_id bigint references account on delete cascade,
    email      text        not null,
    expires_at timestamptz not null
);
create index link_by_account on link (account_id);

-- How often something has been tried since its window opened.
create table attempt (
    digest text primary key,
    count  integer     not null,
    until  timestamptz not null
);
