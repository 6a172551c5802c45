package org.masthead.content.core;

import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Rights;
import org.masthead.content.categories.Categories;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Catalogue;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.sites.SiteMap;

/** What an editorial action works with, for the length of one transaction. */
public final class Editing {
    private final Work work;
    private final Snapshots snapshots;
    private final SiteMap siteMap;
    private @Nullable Catalogue catalogue;
    private @Nullable Categories categories;
    private @Nullable Rights rights;

    Editing(Work work, Snapshots snapshots, SiteMap siteMap) {
        this.work = work;
        this.snapshots = snapshots;
        this.siteMap = siteMap;
    }

    public Sql sql() {
        return work.sql();
    }

    /** See {@link Work#now}. */
    public Instant now() {
        return work.now();
    }

    public Identity identity() {
        return work.identity();
    }

    /** The id of whoever is acting, as it is stored. */
    public String actor() {
        return String.valueOf(identity().id());
    }

    public void record(Change change) {
        work.record(change);
    }

    /** See {@link Work#attempt}. */
    public <T> T attempt(Supplier<T> step) {
        return work.attempt(step);
    }

    public Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = snapshots.catalogue(sql(), Generation.read(sql()));
        }
        return catalogue;
    }

    public Categories categories() {
        if (categories == null) {
            categories = snapshots.categories(sql(), Generation.read(sql()));
        }
        return categories;
    }

    public void catalogueChanged() {
        Generation.catalogueChanged(sql());
        catalogue = null;
    }

    public void categoriesChanged() {
        Generation.categoriesChanged(sql());
        categories = null;
    }

    public Rights rights() {
        if (rights == null) {
            rights = Rights.of(sql(), identity());
        }
        return rights;
    }

    public SiteMap siteMap() {
        return siteMap;
    }

    /** Addresses as the pages of that section's own site write them. */
    public Addresses addresses(Section section) {
        return Addresses.from(siteMap, Addresses.CONTENT, section.key());
    }

    /** The zone in which times are given for a node: that of its section's site. */
    public ZoneId zone(Node node) {
        return addresses(catalogue().section(node.sectionId())).site().timeZone();
    }

    /** The address of a folder or item, if a site mounts its section. */
    public @Nullable String url(Node node) {
        Section section = catalogue().section(node.sectionId());
        return addresses(section).page(section, node.address()).orElse(null);
    }
}
