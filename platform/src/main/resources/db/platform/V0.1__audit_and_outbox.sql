create table audit (
    id         bigint generated always as identity primary key,
    subject    text        not null,
    version    bigint      not null,
    action     text        not null,
    detail     text        not null,
    actor      text,
    actor_name text        not null,
    address    text        not null,
    request_id text        not null,
    at         timestamptz not null
);
create index audit_by_subject on audit (subject, id);

-- Ids are drawn in one order and committed in another, so the relay numbers events after their commit.
create table outbox (
    id       bigint generated always as identity primary key,
    sequence bigint unique,
    change   jsonb       not null,
    at       timestamptz not null
);
create index outbox_unnumbered on outbox (id) where sequence is null;

create table outbox_position (
    numbered bigint not null,
    sent     bigint not null
);
insert into outbox_position values (0, 0);
