<?xml version="1.0" encoding="UTF-8"?>
<templates>
    <applications>
        <application name="navigation">page.xml</application>
        <default>frame.xml</default>
    </applications>
    <content-items>
        <detail>
            <content-item content-type="com.arsdigita.cms.contenttypes.Event">items/detail.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FAQItem">items/detail.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FileStorageItem">items/detail.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Bookmark">items/detail.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Contact">items/detail.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Person">items/detail.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Article">items/detail.xml</content-item>
            <default>items/entry.xml</default>
        </detail>
        <list>
            <content-item content-type="com.arsdigita.cms.contenttypes.Event">items/entry.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FAQItem">items/entry.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.FileStorageItem">items/entry.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Bookmark">items/entry.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Contact">items/entry.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.Person">items/entry.xml</content-item>
            <content-item content-type="com.arsdigita.cms.contenttypes.NewsItem">items/news-entry.xml</content-item>
            <default>items/entry.xml</default>
        </list>
    </content-items>
</templates>
