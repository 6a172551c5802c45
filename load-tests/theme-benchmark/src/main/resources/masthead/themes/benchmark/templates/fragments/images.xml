<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <image-attachments>
        <div class="images">
            <image-attachment>
                <figure>
                    <a><img width="640"/></a>
                    <figcaption><image-caption/></figcaption>
                </figure>
            </image-attachment>
        </div>
    </image-attachments>
</fragment-layout>
