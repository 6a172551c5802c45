<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <h2><a><content-item-title/></a></h2>
    <if-property name="newsDate">
        <p class="note">
            <news-datetime>
                <time>
                    <news-date>
                        <date-format lang="de"><day/>.<month/>.<year/></date-format>
                        <date-format default="true">
                            <day/>
                            <space/>
                            <month-name/>
                            <space/>
                            <year/>
                        </date-format>
                    </news-date>
                </time>
            </news-datetime>
        </p>
    </if-property>
    <pIfNotEmpty><lead-text/></pIfNotEmpty>
</content-item-layout>
