create table account (
    id            bigint generated always as identity primary key,
    name          text        not null,
    email         text,
    -- Argon2id in the PHC format; null for somebody who signs in elsewhere.
    password_hash text,
    administrator boolean     not null default false,
    disabled      boolean     not null default false,
    version       bigint      not null default 1,
    created_at    timestamptz not null
);
create unique index account_by_name on account (lower(name));

create table account_group (
    id      bigint generated always as identity primary key,
    key     text   not null unique,
    title   text   not null,
    version bigint not null default 1
);

create table membership (
    account_id bigint not null references account on delete cascade,
    group_id   bigint not null references account_group on delete cascade,
    primary key (account_id, group_id)
);

create table token (
    id           bigint generated always as identity primary key,
    account_id   bigint      not null references account on delete cascade,
    name         text        not null,
    digest       text        not null unique,
    -- Null gives the token all of its owner's rights.
    scopes       text[],
    version      bigint      not null default 1,
    created_at   timestamptz not null,
    expires_at   timestamptz,
    revoked_at   timestamptz,
    last_used_at timestamptz
);
create index token_by_account on token (account_id, id);

-- At most one row. It remembers what the settings last supplied, so that a restart undoes no later change.
create table first_administrator (
    account_id               bigint primary key references account,
    configured_password_hash text,
    configured_token_id      bigint references token
);
