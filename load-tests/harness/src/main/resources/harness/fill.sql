-- Writes the rows of the temporary table "page" straight into a new site's tables: in folders of 500, and with 20 in
-- each category. A category has up to eight subcategories, so a larger site is deeper, and its pages are no longer.
set search_path = content;

insert into category (id, tree, parent_id, name, title, description, translations, in_menu, position, version, since)
select 100 + n, 'topics', case when n < 8 then 1 else 99 + n / 8 end, 'topic-' || n, 'Topic ' || n, '', '{}', true, n, 1, '2000-01-01'
from generate_series(0, (select count(*) / 20 - 1 from page)) n;
insert into node (id, section_id, parent_id, name, path, title, changed_at)
select distinct 100 + n / 500, 1, 1, 'f' || n / 500, 'f' || n / 500, 'Folder ' || n / 500, now() from page;
insert into node (id, section_id, parent_id, name, path, type, changed_at)
select 10000 + n, 1, 100 + n / 500, 'p' || n, 'f' || n / 500 || '/p' || n,
       case when n % 3 = 0 then 'page' else 'article' end, now() - age * interval '1 hour'
from page;
insert into variant (item_id, language) select 10000 + n, 'en' from page;
analyze node, variant;
insert into revision (variant_id, number, title, summary, fields, author, author_name, created_at)
select id, 1, title, lead, jsonb_build_object('lead', lead, 'body', '<p>everywhere ' || body || '</p>'),
       'accounts.user:1', 'admin', now() - age * interval '1 hour'
from page join variant on item_id = 10000 + n;
insert into publication (variant_id, item_id, language, revision_id, starts, dated, publisher)
select variant_id, item_id, language, revision.id, created_at, created_at, author
from variant join revision on variant_id = variant.id;
insert into item_category (item_id, category_id, position, since)
select 10000 + n, 100 + n % (select count(*) / 20 from page), 0, '2000-01-01' from page;

select setval('node_ids', (select max(id) from node)), setval('category_ids', (select max(id) from category));
update generation set categories = nextval('generations');
