-- The files of a theme, as a zip. A bundle never changes: the digest of its files is its name.
create table theme_bundle (
    digest text primary key,
    -- The theme that this one extends; null for a master.
    master text,
    zip    bytea not null
);
alter table theme_bundle alter zip set storage external;

create table theme (
    name        text primary key,
    version     bigint  not null,
    built_in    boolean not null,
    development text    not null references theme_bundle,
    published   text references theme_bundle
);

create table theme_publication (
    theme      text        not null references theme on delete cascade,
    number     integer     not null,
    digest     text        not null references theme_bundle,
    -- For a rollback, the publication that first brought these files.
    restores   integer,
    actor_name text        not null,
    at         timestamptz not null,
    primary key (theme, number)
);
