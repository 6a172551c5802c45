<?xml version="1.0" encoding="UTF-8"?>
<templates>
    <applications>
        <application name="navigation" class="sitemapPage">pages/sitemap.xml</application>
        <application name="navigation" class="portalPage">pages/portal.xml</application>
        <application name="navigation" class="portalGridPage">pages/portal.xml</application>
        <application name="portal">pages/workspace.xml</application>
        <application name="forum">pages/forum.xml</application>
        <default>pages/default.xml</default>
    </applications>
    <content-items>
        <detail>
            <content-item content-type="com.arsdigita.cms.contenttypes.NewsItem">items/news.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Event">items/event.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.MultiPartArticle">items/multi-part.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FAQItem">items/faq.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.GlossaryItem">items/glossary.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FileStorageItem">items/file.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Bookmark">items/bookmark.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.ExternalLink">items/external-link.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Image">items/image.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Contact">items/contact.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Person">items/person.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Address">items/address.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.SimpleAddress">items/address.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.SiteProxy">items/site-proxy.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.DecisionTree">items/decision-tree.xml</content-item>
            <content-item content-type="com.arsdigita.cms.formbuilder.FormItem">items/form.xml</content-item>
            <default>items/default.xml</default>
        </detail>
        <list><default>items/list-entry.xml</default></list>
        <link><default>items/link.xml</default></link>
    </content-items>
    <portlets>
        <portlet class="com.arsdigita.cms.ui.portlet.ContentItemPortletRenderer">portlets/one-item.xml</portlet>
        <portlet class="com.arsdigita.navigation.ui.portlet.ItemListPortletRenderer">portlets/items.xml</portlet>
        <portlet class="com.arsdigita.portalworkspace.ui.portlet.FreeformHTMLPortletRenderer">portlets/html.xml</portlet>
        <default>portlets/components.xml</default>
    </portlets>
</templates>
