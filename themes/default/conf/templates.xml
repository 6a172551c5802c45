<?xml version="1.0" encoding="UTF-8"?>
<templates>
    <applications>
        <application name="navigation" class="welcomePage">front-page.xml</application>
        <application name="navigation" class="sitemapPage">site-map.xml</application>
        <application name="navigation" class="directoryPage">directory.xml</application>
        <application name="navigation" class="servicesPage">directory.xml</application>
        <application name="portal">portal.xml</application>
        <application name="atoz">atoz.xml</application>
        <application name="content" class="itemPage">item.xml</application>
        <application name="content" class="printPage">print.xml</application>
        <application name="content" class="plainPage">plain.xml</application>
        <application name="forum">forum.xml</application>
        <application name="search">search.xml</application>
        <application name="error" class="notFound">not-found.xml</application>
        <application name="error" class="forbidden">forbidden.xml</application>
        <application name="error">failure.xml</application>
        <default>listing.xml</default>
    </applications>
    <content-items>
        <detail>
            <content-item style="hero" content-type="com.arsdigita.cms.contenttypes.Article">content-items/hero.xml</content-item>
            <content-item style="hero" content-type="com.arsdigita.cms.contenttypes.NewsItem">content-items/hero.xml</content-item>
            <content-item style="hero" content-type="org.masthead.types.Page">content-items/hero.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Bookmark">content-items/bookmark.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Contact">content-items/contact.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Event">content-items/event.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FAQItem">content-items/faq.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FileStorageItem">content-items/file.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.GlossaryItem">content-items/glossary.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Image">content-items/image.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.MultiPartArticle">content-items/multi-part.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Person">content-items/person.xml</content-item>
            <default>content-items/detail.xml</default>
        </detail>
        <list>
            <content-item style="link">content-items/link.xml</content-item>
            <content-item style="tile">content-items/tile.xml</content-item>
            <content-item style="diary">content-items/diary.xml</content-item>
            <default>content-items/entry.xml</default>
        </list>
        <link>
            <default>content-items/link.xml</default>
        </link>
        <portlet-item>
            <content-item style="hero" content-type="com.arsdigita.cms.contenttypes.Article">content-items/hero.xml</content-item>
            <content-item style="hero" content-type="com.arsdigita.cms.contenttypes.NewsItem">content-items/hero.xml</content-item>
            <content-item style="hero" content-type="org.masthead.types.Page">content-items/hero.xml</content-item>
            <default>content-items/in-portlet.xml</default>
        </portlet-item>
    </content-items>
    <portlets>
        <portlet class="com.arsdigita.cms.ui.portlet.ContentItemPortletRenderer">portlets/item.xml</portlet>
        <portlet class="com.arsdigita.navigation.ui.portlet.ItemListPortletRenderer">portlets/list.xml</portlet>
        <portlet class="com.arsdigita.portalworkspace.ui.portlet.FreeformHTMLPortletRenderer">portlets/html.xml</portlet>
        <default>portlets/other.xml</default>
    </portlets>
</templates>
