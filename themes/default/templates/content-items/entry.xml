<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <li>
        <h3><a><content-item-title/></a></h3>
        <if-property name="newsDate">
            <news-datetime>
                <time>
                    <news-date>
                        <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                        <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                    </news-date>
                </time>
            </news-datetime>
        </if-property>
        <pIfNotEmpty><show-property name="summary"/></pIfNotEmpty>
        <item-list-image-attachment><image><img alt="" title="" width="800"/></image></item-list-image-attachment>
    </li>
</content-item-layout>
