-- One row. Its version grows with every change to any site, and its lock puts those changes in order.
create table site_map (
    version bigint not null
);
insert into site_map values (1);

create table site (
    key      text primary key,
    position bigint generated always as identity,
    version  bigint not null,
    document jsonb  not null
);

insert into site (key, version, document) values ('main', 1, '{
    "key": "main", "name": "Masthead", "hosts": [], "theme": "default", "languages": ["en"], "timeZone": "UTC",
    "mounts": [
        {"path": "/", "application": "content", "instance": "content"},
        {"path": "/topics/", "application": "navigation", "instance": "topics"},
        {"path": "/tags/", "application": "navigation", "instance": "tags"}
    ]}');

create table theme_preview (
    digest  text primary key,
    site    text        not null references site on delete cascade,
    theme   text        not null,
    expires timestamptz not null
);
