<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <image-attachments>
        <image-attachment>
            <figure>
                <img width="960" with-srcset="(min-width: 62rem) 60rem, 100vw"/>
                <figcaption><image-caption/></figcaption>
            </figure>
        </image-attachment>
    </image-attachments>
</fragment-layout>
