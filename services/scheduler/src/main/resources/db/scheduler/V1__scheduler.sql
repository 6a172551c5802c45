-- Content offers a transition until it hears that it is done; this is what makes acting on it happen once.
create table acted (
    transition_id bigint primary key,
    at            timestamptz not null default now()
);

create table webhook (
    id      bigint generated always as identity primary key,
    url     text    not null,
    secret  text    not null,
    events  text[]  not null,
    paused  boolean not null,
    version bigint  not null default 1
);

create table delivery (
    id          bigint generated always as identity primary key,
    webhook_id  bigint  not null references webhook on delete cascade,
    message_id  text    not null,
    event       text    not null,
    payload     text    not null,
    state       text    not null default 'waiting',
    attempts    integer not null default 0,
    due         timestamptz not null,
    last_result text,
    created_at  timestamptz not null
);
create index delivery_by_webhook on delivery (webhook_id, id);
create index delivery_waiting on delivery (webhook_id, id) where state = 'waiting';
