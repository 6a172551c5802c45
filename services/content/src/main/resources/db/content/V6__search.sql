-- Triggers note each item whose documents change, so no way of changing one can forget to. "withdraws" says that what
-- an index holds of it may no longer be shown.
create table search_pending (
    item_id bigint not null,
    withdraws boolean not null
);

-- Notes move here after their commit, one mover at a time, so positions are in the order in which they can be read.
create sequence search_positions;
create table search_log (
    item_id bigint primary key,
    position bigint not null unique,
    withdraws boolean not null
);

insert into search_pending select id, false from node where type is not null;

create function note_for_search() returns trigger language plpgsql set search_path from current as $$
begin
    case tg_table_name
    when 'node' then
        insert into search_pending values (old.id, true);
    when 'revision' then
        insert into search_pending select item_id, false from variant where id = new.variant_id;
    when 'variant' then
        insert into search_pending values (old.item_id, true);
    when 'publication' then
        insert into search_pending values (coalesce(new.item_id, old.item_id), tg_op <> 'INSERT');
    when 'item_category' then
        insert into search_pending values (coalesce(new.item_id, old.item_id), false);
    when 'asset_version' then
        insert into search_pending
        select distinct item_id, true
        from reference join revision on revision.id = revision_id join variant on variant.id = variant_id
        where target = 'content.asset:' || coalesce(new.asset_id, old.asset_id);
    when 'category' then
        if exists (select from category where id = new.id and version = new.version - 1 and parent_id <> new.parent_id) then
            insert into search_pending
            with recursive below as (
                select new.id union select category.id from category join below on parent_id = below.id where until is null)
            select distinct item_id, false from item_category join below on category_id = below.id where until is null;
        end if;
    when 'content_type' then
        insert into search_pending
        with recursive heirs as (
            select new.key union select content_type.key from content_type join heirs on declaration->>'extends' = heirs.key)
        select id, false from node join heirs on type = heirs.key;
    end case;
    return null;
end $$;

create trigger search_moved after update on node for each row
    when (old.type is not null and (old.section_id, old.path, old.audience_id, old.bin_id)
        is distinct from (new.section_id, new.path, new.audience_id, new.bin_id))
    execute function note_for_search();
create trigger search after insert on revision for each row execute function note_for_search();
create trigger search after delete on variant for each row execute function note_for_search();
create trigger search after insert or delete on publication for each row execute function note_for_search();
create trigger search_ended after update on publication for each row
    when ((old.revision_id, old.starts, old.ends, old.dated) is distinct from (new.revision_id, new.starts, new.ends, new.dated))
    execute function note_for_search();
create trigger search after insert or update or delete on item_category for each row execute function note_for_search();
create trigger search after insert or delete on asset_version for each row
    execute function note_for_search();
create trigger search after insert on category for each row execute function note_for_search();
create trigger search after insert or update on content_type for each row execute function note_for_search();
