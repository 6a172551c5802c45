<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <figure>
            <image-url>
                <a>
                    <show-image>
                        <img width="960" with-srcset="(min-width: 62rem) 60rem, 100vw"/>
                    </show-image>
                </a>
            </image-url>
            <figcaption><image-description/></figcaption>
        </figure>
        <image-maintext/>
        <dl>
            <if-not-empty property="artist">
                <dt><show-text module="foundry">artist</show-text></dt>
                <dd><image-artist/></dd>
            </if-not-empty>
            <if-not-empty property="copyright">
                <dt><show-text module="foundry">copyright</show-text></dt>
                <dd><image-copyright/></dd>
            </if-not-empty>
        </dl>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
