<?xml version="1.0" encoding="UTF-8"?>
<templates>
    <applications>
        <application name="navigation" class="welcomePage">front-page.xml</application>
        <application name="content" class="itemPage">item.xml</application>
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
            <default>content-items/detail.xml</default>
        </detail>
        <list>
            <content-item style="link">content-items/link.xml</content-item>
            <default>content-items/entry.xml</default>
        </list>
        <link>
            <default>content-items/link.xml</default>
        </link>
    </content-items>
</templates>
